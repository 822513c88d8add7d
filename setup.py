"""Build the package from settings.ini, which nbdev reads too."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup
from setuptools.command.build_py import build_py

HERE = Path(__file__).parent
parser = ConfigParser()
parser.read(HERE / "settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]

# The other modules of studies/ serve only the notebooks, which find them through an editable install.
PUBLIC_STUDIES = {"__init__", "scenarios", "replicates"}


class WithoutNotebookHelpers(build_py):
    def find_package_modules(self, package, package_dir):
        modules = super().find_package_modules(package, package_dir)
        return [module for module in modules if package != "master_nb.studies" or module[1] in PUBLIC_STUDIES]


setup(
    version=settings["version"],
    description=settings["description"],
    long_description=(HERE / "README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    keywords=settings["keywords"].split(),
    author=settings["author"],
    python_requires=f">={settings['min_python']}",
    packages=find_packages(include=["master_nb", "master_nb.*"]),
    cmdclass={"build_py": WithoutNotebookHelpers},
    package_data={"master_nb": ["py.typed"]},
    # With this an editable install is a plain path entry. Otherwise it is an import hook, which loses to any folder of
    # compiled kernels that an earlier install left in site-packages.
    package_dir={"": "."},
    install_requires=settings["requirements"].split(),
    extras_require={extra: settings[f"{extra}_requirements"].split() for extra in ("parquet", "dask", "peers", "dev")},
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
