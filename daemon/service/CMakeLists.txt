lcdctl_folder(USES lcdctl_display lcdctl_lcdproc lcdctl_settings CLI11::CLI11 PkgConfig::systemd)
# Start-up code is run once and stays resident.
target_compile_options(lcdctl_service PRIVATE $<$<NOT:$<CONFIG:Debug>>:-Os>)
