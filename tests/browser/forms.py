def fill_in(page, typed_by_label):
    for label, typed in typed_by_label.items():
        page.get_by_label(label, exact=True).first.fill(typed)
