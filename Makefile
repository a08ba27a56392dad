PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint lowest generated

demo: .venv/.installed
	mkdir -p build
	$(BIN)/monier check examples/demo -o build/demo-report.html
	$(BIN)/monier check examples/building -o build/building-report.html
	@echo "The calculation reports are build/demo-report.html and build/building-report.html"

test: .venv/.installed-test
	$(BIN)/pytest -n auto

lint: .venv/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# The demo in every format, and each kind of input, on the oldest libraries that pyproject.toml allows.
LOWEST := build/lowest
lowest: .venv/.installed-lowest
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(LOWEST)
	$(BIN)/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct --only-binary :all: --no-binary monier .
	$(LOWEST)/bin/python tools/every_format.py $(LOWEST)

# schemas/ and docs/keys.md follow from the methods' declarations; tests/interface.json from the code.
generated: .venv/.installed
	$(BIN)/python tools/generate.py
	$(BIN)/python tests/interface.py > tests/interface.json

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e .
	touch $@

.venv/.installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e ".[$*]"
	touch $@
