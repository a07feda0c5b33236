"""Tells hatchling what the wheel holds: a release's home as site-packages/mosekj, and a launcher for the PATH.

The release command names the home that it has built in MOSEKJ_WHEEL_HOME. Under `pip install`, Maven is run for one.
"""

import os
import platform
import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

# Hatchling loads this file by its path, so its folder is not searched for modules.
platform_tag = runpy.run_path(str(Path(__file__).with_name("platform_tag.py")))["platform_tag"]
WINDOWS = sys.platform == "win32"


class EntryPoint(MetadataHookInterface):
    def update(self, metadata):
        # pip makes mosekj.exe of an entry point. Elsewhere that would start Python before every solve.
        metadata["scripts"] = {"mosekj": "mosekj:main"} if WINDOWS else {}


class Contents(BuildHookInterface):
    def initialize(self, version, build_data):
        if version == "editable":
            sys.exit("mosekj has no editable install; link to the checkout's launcher, which follows the sources.")
        root = Path(self.root)
        home = Path(os.environ.get("MOSEKJ_WHEEL_HOME") or build_home(root))
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{platform_tag(home, sys.platform, platform.machine())}"
        build_data["force_include"][str(home)] = "mosekj"
        self.scratch = tempfile.TemporaryDirectory()
        if WINDOWS:
            build_data["force_include"][str(root / "src" / "launcher" / "windows.py")] = "mosekj/__init__.py"
        else:
            script = Path(self.scratch.name, "mosekj")
            record = f"\n_wheel=mosekj-{self.metadata.version}.dist-info\n"
            script.write_text((root / "mosekj").read_text("utf-8").replace("\n_wheel=\n", record), "utf-8")
            script.chmod(0o755)
            build_data["shared_scripts"][str(script)] = "mosekj"

    def finalize(self, version, build_data, artifact_path):
        self.scratch.cleanup()


def build_home(root):
    maven = shutil.which("mvn")
    if not maven:
        sys.exit("Building mosekj needs JDK 17 and Maven (mvn) on the PATH. A release's wheel needs neither.")
    # As in a checkout, a machine without cargo gets the other engines.
    flags = ["-B", "-q", "-Dquick", "-Prelease", "-Drelease.target=contents", "-Dclarabel.required=false"]
    if subprocess.run([maven, *flags, "package"], cwd=root, stdin=subprocess.DEVNULL).returncode:
        sys.exit("Maven could not build mosekj; it needs JDK 17 or newer, Maven 3.8 or newer, and no ulimit -v.")
    return root / "target" / "quick" / "release"
