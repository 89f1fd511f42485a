import nbformat
import pytest
from yearclass import UserError, parameters

DECLARED = 'String data = "";\nint first_age = 1; // x\nBoolean by_sex = null;\nvar cm = 2.5;\nvar seed = 1L;'


def injected(**values):
    cell = nbformat.v4.new_code_cell(DECLARED, metadata={"tags": ["parameters"]})
    notebook = nbformat.v4.new_notebook(cells=[cell, nbformat.v4.new_code_cell("later")])
    parameters.inject(notebook, values)
    return notebook.cells[1].source


def test_values_take_the_declared_types():
    source = injected(data="a b.csv", first_age="08", by_sex="False", cm="31", seed="-3")
    assert source.splitlines() == [
        'data = "a b.csv";',
        "first_age = 8;",
        "by_sex = false;",
        "cm = 31.0;",
        "seed = -3L;",
    ]


@pytest.mark.parametrize(
    ("name", "value"),
    [("first_age", "1; exit()"), ("first_age", "1.5"), ("first_age", "9" * 10), ("cm", "1,5"), ("by_sex", "yes")],
)
def test_a_value_of_the_wrong_type_is_refused_by_name(name, value):
    with pytest.raises(UserError, match=name):
        injected(**{name: value})


def test_an_unknown_parameter_lists_the_known_ones():
    with pytest.raises(UserError, match="data, first_age, by_sex"):
        injected(plus="8")
