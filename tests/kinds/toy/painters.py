from designs.figures.canvas import Canvas

from .figures import Square


def square(figure):
    canvas = Canvas()
    canvas.rectangle(0, 0, 60, 60)
    return canvas.finish("A square of steel.")


PAINTERS = {Square: square}
