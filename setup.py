"""The one thing that pyproject.toml cannot say: the compiled core, which may fail to build."""

import sys
import sysconfig
from glob import glob

from setuptools import Extension, setup

CORE = "polygas_cantera/mixture/core"
# The limited API has buffers from Python 3.11 on, but not for a build without the GIL.
STABLE = sys.version_info >= (3, 11) and not sysconfig.get_config_var("Py_GIL_DISABLED")

setup(
    ext_modules=[
        Extension(
            "polygas_cantera.mixture._core",
            sorted(glob(f"{CORE}/*.c")),
            depends=glob(f"{CORE}/*.h"),
            define_macros=[("Py_LIMITED_API", "0x030B0000")] if STABLE else [],
            extra_compile_args=["/std:c11"] if sys.platform == "win32" else ["-g0"],
            py_limited_api=STABLE,
            optional=True,
        )
    ],
    options={"bdist_wheel": {"py_limited_api": "cp311"}} if STABLE else {},
)
