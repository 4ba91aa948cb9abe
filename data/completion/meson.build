install_data('gpgcd.bash', rename: 'gpgcd', install_dir: datadir / 'bash-completion' / 'completions')
