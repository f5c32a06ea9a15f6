def make(random):
    side = random.randint(1, 4)
    return {"statement": f"A bar is {side} in square.", "side": f"{side} in"}
