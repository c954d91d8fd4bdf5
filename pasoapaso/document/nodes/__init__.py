"""What a document is made of. The nodes hold no markup, and know their own size.

`text` has what flows within a line, `maths` the formulas, and `blocks` and `tables` what stands on its own.
"""
