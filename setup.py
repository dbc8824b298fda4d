"""The one thing that pyproject.toml cannot say: the compiled core, which may fail to build."""

from glob import glob

from setuptools import Extension, setup

CORE = "polygas_cantera/mixture/core"

setup(
    ext_modules=[
        Extension(
            "polygas_cantera.mixture._core",
            sorted(glob(f"{CORE}/*.c")),
            depends=glob(f"{CORE}/*.h"),
            optional=True,
        )
    ]
)
