lcdctl_folder(USES lcdctl_text fmt::fmt)
