install_man('gpgcd.1', 'gpgcd-gtk.1')
