lcdctl_folder(USES lcdctl_display lcdctl_lcdproc lcdctl_settings PkgConfig::systemd)
