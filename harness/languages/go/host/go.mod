module kata/host

go 1.19
