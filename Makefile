PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint generated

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
