"""The window. The only package that imports Qt: it paints a tableau and sends actions."""
