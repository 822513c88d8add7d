"""With this folder on PYTHONPATH, a deprecated call from the package or a notebook is an error, in every process.

PYTHONWARNINGS cannot say this: it names one module at a time, and IPython puts a filter of its own before it.
"""

import warnings

DEPRECATIONS = DeprecationWarning, PendingDeprecationWarning, FutureWarning
show = warnings.showwarning


def raise_or_show(message, category, filename, lineno, file=None, line=None):
    if issubclass(category, DEPRECATIONS) and filename.startswith("<ipython-input"):
        raise message
    show(message, category, filename, lineno, file, line)


warnings.showwarning = raise_or_show
for category in DEPRECATIONS:
    warnings.filterwarnings("error", category=category, module=r"master_nb(\.|$)")
