"""Zips the adapter, its kit and its packages, and prints what it found. The native build's Python runs it."""

import importlib.metadata
import json
import sysconfig
import zipfile
from pathlib import Path

COMPILED = {".pyc", ".so", ".dylib"}


def main() -> None:
    packages = Path(sysconfig.get_path("purelib"))
    own = [Path("adapter.json"), Path("browser/python/browser_loop.py"), *Path().glob("*.py")]
    with zipfile.ZipFile("adapter.zip", "w") as archive:
        for path in [*own, *Path("kit").glob("*.py")]:
            archive.writestr(zipfile.ZipInfo(path.name), path.read_bytes())
        for path in sorted(packages.rglob("*")):
            name = path.relative_to(packages)
            if path.is_file() and path.suffix not in COMPILED and name.parts[0] != "pip":
                archive.writestr(zipfile.ZipInfo(f"packages/{name}"), path.read_bytes())

    package = json.loads(Path("adapter.json").read_text(encoding="utf-8"))["package"]
    folders = [str(folder) for folder in sorted(packages.glob("*.dist-info"))]
    print(json.dumps({"version": importlib.metadata.version(package), "packages": folders}))


if __name__ == "__main__":
    main()
