import pytest
from test_reports import rows


@pytest.mark.long
def test_misread_otoliths_do_not_pass_for_a_second_cohort(report, tmp_path):
    """The bundled fishery spawns once a year, and some of its otoliths are read a year out."""
    (tmp_path / "means.csv").write_text("date,age,length_cm\n2001-08-01,2,45\n")
    result = report("length-frequency", mean_lengths="means.csv")
    assert result.returncode == 0, result.stderr
    kinds = {row["kind"] for row in rows(tmp_path / "out/warnings.csv")}
    assert not kinds & {"two_cohorts_a_year", "ages_not_determined"}
