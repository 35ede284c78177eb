package io.whereabouts.cli.materials;

import java.util.List;

/** Screens that belong together, such as one treatment's. */
record Chapter(String title, String about, List<Screen> screens) {}
