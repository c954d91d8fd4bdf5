"""The Cross method: moments are distributed node by node, with each sway held and then corrected."""
