"""Sending a page's form as a browser would."""

from html.parser import HTMLParser


class _MainForm(HTMLParser):
    """The values that the first posting form in a page's `main` would send untouched."""

    def __init__(self):
        super().__init__()
        self.values = {}
        self.state = "outside"
        self.select = self.textarea = None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "main":
            self.state = "looking"
        elif tag == "form" and self.state == "looking" and given.get("method") == "post":
            self.state = "inside"
        elif self.state == "inside":
            self.control(tag, given)

    def control(self, tag, given):
        if tag == "input" and given.get("type") in ("checkbox", "radio"):
            if "checked" in given:
                self.values.setdefault(given["name"], []).append(given.get("value", "on"))
        elif tag == "input" and given.get("type") != "file":
            self.values[given["name"]] = given.get("value", "")
        elif tag == "select":
            self.select = given["name"]
        elif tag == "option" and ("selected" in given or self.select not in self.values):
            self.values[self.select] = given.get("value", "")
        elif tag == "textarea":
            self.textarea = given["name"]
            self.values[self.textarea] = ""

    def handle_data(self, data):
        if self.textarea:
            self.values[self.textarea] += data.removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        if tag == "textarea":
            self.textarea = None
        elif tag == "form" and self.state == "inside":
            self.state = "done"


def form_in(response):
    parser = _MainForm()
    parser.feed(response.text)
    return parser.values
