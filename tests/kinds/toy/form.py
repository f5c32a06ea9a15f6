from designs.kinds.shared.forms import questions


def ask(form):
    questions.basis(form)
    form.group("Square")
    form.text("side", "Side of the square")
