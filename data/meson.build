subdir('completion')
subdir('examples')
subdir('man')
subdir('schema')
