import csv

import pytest


@pytest.fixture
def table(polygas, tmp_path):
    def run(source, *options, status=0, mechanism="h2o2.yaml"):
        if isinstance(source, bytes):
            (tmp_path / "in.csv").write_bytes(source)
            source = "in.csv"
        done = polygas("table", mechanism, source, "-o", "out.csv", *options, status=status)
        done.said = done.out + done.err
        if not status:
            with open("out.csv", encoding="utf-8", errors="surrogateescape", newline="") as stream:
                done.rows = list(csv.DictReader(stream))
        return done

    return run
