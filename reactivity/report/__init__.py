"""Charts, workbooks and reports. Import matplotlib only where a figure is drawn."""
