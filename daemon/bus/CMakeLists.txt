lcdctl_folder(USES lcdctl_panel fmt::fmt PkgConfig::gpiod ${I2C_LIBRARY})
