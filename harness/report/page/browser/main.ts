/** The one script of a page: it brings the players to life. */
