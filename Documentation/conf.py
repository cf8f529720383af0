# SPDX-License-Identifier: GPL-2.0

project = "frontpanel"
copyright = "2026 frontpanel developers"
highlight_language = "none"
html_theme = "alabaster"
html_theme_options = {"page_width": "1100px", "show_powered_by": False}
html_show_sourcelink = False
