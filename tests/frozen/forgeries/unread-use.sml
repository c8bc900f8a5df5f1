use "unread.sml";
