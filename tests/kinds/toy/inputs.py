from designs.calc.reading.inputs import Problem, Size


class Toy(Problem):
    side: Size
