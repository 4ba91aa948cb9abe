linalg_sources = files(
  'dense.c',
  'matrix.c',
  'product.c',
  'qr.c',
  'reflector.c',
  'schur.c',
  'subspace.c',
  'triangle.c',
  'workspace.c',
)
