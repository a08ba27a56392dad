"""The page of `monier serve`. Its libraries come with the extra `serve`."""
