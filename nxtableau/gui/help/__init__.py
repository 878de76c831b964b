"""The manual in the window, from the Markdown pages that come with the program."""
