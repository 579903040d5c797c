lcdctl_folder(USES lcdctl_display lcdctl_lcdproc lcdctl_settings CLI11::CLI11 PkgConfig::systemd)
