"""What the chapters share: the widget and its parts, the explorer, and judging."""
