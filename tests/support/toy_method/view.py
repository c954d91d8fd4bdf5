def pulls_down(case):
    return case.load.value.sign() > 0
