poly_sources = files('division.c', 'envelope.c', 'poly.c', 'roots.c', 'structured.c')
