"""The local instructions (BVS) that follow from a layout; `book` lists the chapters."""
