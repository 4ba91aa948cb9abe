poly_sources = files('poly.c')
