const express = require('express');

express().use(express.static('public')).use(express.static('images'));
