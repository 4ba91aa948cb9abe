linalg_sources = files(
  'blas-room.c',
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
