import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from monier.calc.spec import spec_of
from monier.catalogue import load_catalogue
from monier.reading.yaml.documents import documents
from monier.reference.keys import key_rows
from monier.reference.starter import _flow
from support import check_one, check_text, cli
from tutorial import plugin_file

METHODS = load_catalogue().methods


@pytest.mark.parametrize("name", METHODS)
def test_the_starter_is_the_example_and_passes(tmp_path, name):
    (result,) = check_text(tmp_path, cli("new", name).stdout)
    assert result.verdict == "pass", result.messages
    assert result.values == check_one({"method": name, **METHODS[name].example}).values


@pytest.mark.parametrize("name", METHODS)
def test_each_key_is_there_with_its_comment_and_unit(name):
    lines = cli("new", name).stdout.splitlines()
    for path, takes, _, description in key_rows(spec_of(METHODS[name]).own.keys.values()):
        key = path.rpartition(".")[2]
        if key != "type" and not takes.startswith("as "):
            comment = f"# {description} [{takes}]" if takes else f"# {description}"
            assert any(f" {key}:" in f" {line}" and line.endswith(comment) for line in lines), path


def test_an_optional_key_works_once_its_mark_is_taken_away(tmp_path):
    text = re.sub(r"# (flange: both|haunch_width:)", r"\1", cli("new", "t-beam").stdout)
    text = text.replace("# stated:", "stated:").replace("#   effective_width:", "  lever_arm: 1 cm")
    (result,) = check_text(tmp_path, text)
    assert result.governing == "stated_lever_arm"


@given(
    st.recursive(
        st.booleans()
        | st.integers(-(10**9), 10**9)
        | st.floats(1e-9, 1e9)
        | st.sampled_from(["#4@12 in", "3-#8", "5'-6\"", "1,5 m", "a: b", "true", "15", "", 1.125]),
        lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.just("at"), inner),
    )
)
def test_any_value_is_read_back_as_it_was(value):
    (document,) = documents(f"key: {_flow(value)}  # a comment")
    assert document.data == {"key": value}


def test_an_example_with_load_cases(tmp_path):
    parts = '[{"name": "full", "permanent": {"reaction": "9 t"}, "variable": {"reaction": "2 t"}}]'
    plugin = plugin_file(tmp_path, ('{"reaction": "20 t"}', parts))
    starter = cli("new", "punching", "--plugin", plugin).stdout
    explained = cli("explain", "-", "--plugin", plugin, stdin=starter)
    assert "the rating factor is 8.3" in explained.stdout  # (25.6 t − 9 t) / 2 t


def test_an_unknown_method_is_refused_with_a_hint():
    run = cli("new", "tbeam")
    assert (run.exit_code, run.stdout) == (2, "")
    assert "did you mean t-beam?" in run.stderr
