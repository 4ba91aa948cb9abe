parallel_sources = files('parallel.c', 'side-by-side.c', 'startup.c')
