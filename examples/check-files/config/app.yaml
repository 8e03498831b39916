name: shop
database:
  url: postgres://shop:correct-horse@db/shop
  pool: "10"
replcas: 3
