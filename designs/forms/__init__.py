"""The machinery of forms, and the forms that belong to no kind of problem."""
