"""The BVS on screen and on paper."""
