lcdctl_folder(USES lcdctl_bus lcdctl_lcdproc lcdctl_scene fmt::fmt PkgConfig::toml)
