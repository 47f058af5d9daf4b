module styles

go 1.26
