lcdctl_folder(USES lcdctl_panel PkgConfig::utf8proc)
