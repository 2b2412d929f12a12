"""Layout. Each module turns plain data into a ``Scene``; ``svg`` and ``tikz`` write any scene out."""
