linalg_sources = files()
